import {byName, bytes} from '../core/words.js';

const OF_A_TASK = /\.pddl$|(^|\/)scenario\.ya?ml$/i;
const HIDDEN = /(^|\/)\./;

/** Reads dropped files as text. Of a folder it takes only a task's kinds of file, and the folder's name as the title. */
export async function readTask(dropped, mostBytes) {
  const chosen = dropped.filter(({path}) => !path.includes('/') || (OF_A_TASK.test(path) && !HIDDEN.test(path)));
  const size = chosen.reduce((sum, {file}) => sum + file.size, 0);
  if (!chosen.length) throw new Error('there is no .pddl file among those');
  requireWithin(size, mostBytes);
  const [top] = chosen[0].path.split('/');
  const inFolder = chosen.every(({path}) => path.startsWith(`${top}/`));
  const files = await Promise.all(chosen.map(async ({path, file}) => ({
    name: inFolder ? path.slice(top.length + 1) : path,
    text: decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, '\n'),
  })));
  files.sort(byName);
  return {title: inFolder ? top : files.at(-1).name.replace(/\.\w+$/, ''), files};
}

export function requireWithin(size, mostBytes) {
  if (size > mostBytes) {
    throw new Error(`that is ${bytes(size)}, over the limit of ${bytes(mostBytes)}; the manager's --max-upload-size raises it`);
  }
}

/** UTF-16 if it starts as that does, else UTF-8 if it is valid, else Windows-1252. */
function decode(content) {
  const [first, second] = content;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(content);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(content);
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(content);
  } catch {
    return new TextDecoder('windows-1252').decode(content);
  }
}
