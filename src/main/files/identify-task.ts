import { verbatim } from '@/domain/message';
import { identify, type FileContent } from '@/formats/identify';
import type { InputFile } from '@/formats/input-file';
import type { Report } from '../jobs/jobs';

export async function identifyFiles(files: readonly InputFile[], report: Report): Promise<FileContent[]> {
  const contents: FileContent[] = [];
  for (const file of files) {
    report({ done: contents.length, total: files.length, step: verbatim(file.name) });
    contents.push(await identify(file));
  }
  return contents;
}
