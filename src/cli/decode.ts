// The one place where bytes become text.
import { isAscii, isUtf8 } from 'node:buffer';
import { FileError, type Place } from './errors.js';
import { declaredEncodingOf, PRESCAN, prescan } from './prescan.js';

export interface Decoded {
  /** Without its byte-order mark. */
  readonly text: string;
  /** Whether the file is truly in the legacy encoding or UTF-16 that it declares, as ASCII can be. */
  readonly transcoded?: boolean;
  /** Says so if the file may not have been read as its author meant. */
  readonly doubt?: string;
}

// Most files do not need it, and `check` starts faster without it.
const loadEncodings = () => import('@exodus/bytes/encoding.js');

const ESCAPE = 0x1b;

/** Decodes as a browser would, except that it refuses where a browser would guess. */
export async function decode(bytes: Buffer): Promise<Decoded> {
  const marked = markedEncoding(bytes);
  if (marked) {
    const text = await decodeAs(marked, bytes, `the file starts as ${marked}`);
    return { text, transcoded: marked !== 'UTF-8' };
  }
  if (isPlainAscii(bytes)) return { text: bytes.toString('latin1') };
  const declared = await declaredEncoding(bytes);
  if (!declared) return { text: await decodeAs('UTF-8', bytes, undefined) };
  // A browser would show nothing, but there is no doubt of what the author wrote.
  if (declared === 'replacement' && isAscii(bytes) && !bytes.includes(ESCAPE))
    return { text: bytes.toString('latin1') };
  const text = await decodeAs(declared, bytes, `the file declares ${declared}`);
  if (declared === 'UTF-8') return { text };
  if (isAscii(bytes) || !isUtf8(bytes)) return { text, transcoded: true };
  return {
    text,
    doubt: `read as ${declared}, which it declares, but its bytes look like UTF-8; if they are, declare <meta charset="utf-8">`,
  };
}

/** Whether the bytes are ASCII, and surely declare no encoding but UTF-8. */
function isPlainAscii(bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 64 * PRESCAN);
  return isAscii(bytes) && !/charset\s*=(?!["'\s]*utf-8)/i.test(start);
}

/** Source code declares no encoding: it is UTF-8, unless it starts as UTF-16. */
export async function decodeSource(bytes: Buffer): Promise<Decoded> {
  const marked = markedEncoding(bytes);
  if (marked) return { text: await decodeAs(marked, bytes, `the file starts as ${marked}`) };
  const text = bytes.toString();
  if (isUtf8(bytes)) return { text };
  const place = placeOf(text, firstFault(text, 'UTF-8', bytes));
  throw new FileError('the bytes here are not UTF-8; save the file as UTF-8', place);
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
    throw new FileError('the file is UTF-32 or not text, so no browser reads it; save it as UTF-8');
  }
  if (start.startsWith('efbbbf')) return 'UTF-8';
  // With no byte-order mark, the zero halves of two ASCII characters give UTF-16 away.
  if (/^(fffe|[0-7].00[0-7].00)/.test(start)) return 'UTF-16LE';
  return /^(feff|00[0-7].00[0-7].)/.test(start) ? 'UTF-16BE' : undefined;
}

async function declaredEncoding(bytes: Buffer): Promise<string | undefined> {
  const { labelToName } = await loadEncodings();
  const early = prescan(bytes, labelToName);
  if (early) return early;
  // What is valid UTF-8 beyond ASCII is hardly anything else, whatever it says later.
  const isSurelyUtf8 = isUtf8(bytes) && !isAscii(bytes);

  // A browser also starts over when it meets a later `meta`, and heeds an XML declaration.
  const start = bytes.toString('latin1', 0, (isSurelyUtf8 ? 1 : 64) * PRESCAN);
  for (const { 0: found, index } of start.matchAll(/<!--[^]*?(?:-->|$)|<meta[\s/]/gi)) {
    const late = !found.startsWith('<!') && prescan(bytes.subarray(index), labelToName);
    if (late) return late;
  }
  if (isUtf8(bytes)) return undefined;
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  return declaredEncodingOf(label, labelToName);
}

async function decodeAs(
  encoding: string,
  bytes: Buffer,
  reason: string | undefined,
): Promise<string> {
  if (encoding === 'UTF-8' && isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '');
  if (encoding === 'replacement') {
    throw new FileError('the file declares an encoding that browsers refuse; save it as UTF-8');
  }
  // Node's own decoder gets windows-1252 wrong in some releases, and lacks others without ICU.
  const { TextDecoder } = await loadEncodings();
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const message = reason
      ? `${reason}, but the bytes here are not valid ${encoding}; save it as UTF-8, or declare the encoding it has`
      : 'the bytes here are not UTF-8, and the file declares no encoding that browsers know; save it as UTF-8, or declare its encoding, as in <meta charset="windows-1252">';
    const text = new TextDecoder(encoding).decode(bytes);
    throw new FileError(message, placeOf(text, firstFault(text, encoding, bytes)));
  }
}

/** The index of the first replacement character that the file does not itself spell. */
function firstFault(text: string, encoding: string, bytes: Buffer): number {
  let index = text.indexOf('\ufffd');
  if (encoding !== 'UTF-8') return index;
  let offset = bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0;
  for (let from = 0; ; from = index, index = text.indexOf('\ufffd', index + 1)) {
    offset += Buffer.byteLength(text.slice(from, index));
    if (bytes.toString('hex', offset, offset + 3) !== 'efbfbd') return index;
  }
}

function placeOf(text: string, index: number): Place {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
