export type { Change, Mention, Preview } from '../documents';
export {
  checkFiles,
  convertFiles,
  countFiles,
  detectFiles,
  listUndoableRuns,
  readText,
  renameFiles,
  repairFiles,
  undoFiles,
  writeText,
  type FileText,
  type Paths,
  type Reports,
} from './api';
export { iconvFilesSync, type IconvOptions, type IconvReport } from './iconv';
export type {
  CheckFilesOptions,
  ConvertFilesOptions,
  DetectFilesOptions,
  Path,
  ReadTextOptions,
  RenameFilesOptions,
  RepairFilesOptions,
  UndoFilesOptions,
  WriteTextOptions,
} from './options';
export { isTrouble, type FileReport, type Status } from './report';
export type { UndoableRun } from './undo/store';
