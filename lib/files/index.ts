export { checkFiles, convertFiles, detectFiles, readText, writeText, type Paths, type Reports } from './api';
export type { FileText } from './jobs/whole-text';
export type {
  CheckFilesOptions,
  ConvertFilesOptions,
  DetectFilesOptions,
  Path,
  ReadTextOptions,
  RenameFilesOptions,
  WriteTextOptions,
} from './options';
export type { Preview } from './refusal';
export type { FileReport, Status } from './report';
