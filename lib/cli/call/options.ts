import type { CheckFilesOptions, ConvertFilesOptions, RenameFilesOptions, RepairFilesOptions } from '../../files';

/** What the flags of any command stand for. */
export type Options = ConvertFilesOptions & RepairFilesOptions & RenameFilesOptions & CheckFilesOptions;
