export {
  checkFiles,
  convertFiles,
  detectFiles,
  readText,
  renameFiles,
  repairFiles,
  writeText,
  type Paths,
  type Reports,
} from './api';
export type { FileText } from './jobs/whole-text';
export type {
  CheckFilesOptions,
  ConvertFilesOptions,
  DetectFilesOptions,
  Path,
  ReadTextOptions,
  RenameFilesOptions,
  RepairFilesOptions,
  WriteTextOptions,
} from './options';
export type { Preview } from './refusal';
export type { Change, FileReport, Status } from './report';
