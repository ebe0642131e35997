import { absolutePath } from '../../workspace/paths.js';
import type { Checker, RustcMessage } from '../compiler/messages.js';
import type { Scratch } from '../scratch.js';
import { locate, type TreeFinder } from './locate.js';
import type { Checked } from './repair-loop.js';
import type { Sources } from './sources.js';

/** Puts the sources into the scratch copy, and has the compiler check them there. */
export async function checkInScratch(sources: Sources, scratch: Scratch, checker: Checker): Promise<Checked> {
  for (const [path, text] of sources.texts) scratch.write(path, text);
  const { errors, directory, failure } = await checker();
  const treeOf: TreeFinder = (fileName) => {
    const path = scratch.originalOf(absolutePath(fileName, directory));
    return path !== undefined && sources.texts.has(path) ? sources.treeAt(path) : undefined;
  };
  const located = errors.map((error) => locate(error, treeOf));
  const strays = errors.filter((_, index) => located[index]?.length === 0).map(describe);
  const failures = [...(failure === undefined ? [] : [failure]), ...strays];
  return { sources, errors: located.flat(), failures: failures.map((text) => text.replaceAll(scratch.pathOf(''), '')) };
}

function describe({ message, spans: [place] }: RustcMessage): string {
  return place ? `${message} (in ${place.file_name})` : message;
}
