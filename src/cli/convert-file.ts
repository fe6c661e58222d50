import { convertHtml, type ConvertOptions, type Note } from '../convert/convert.js';
import type { Job } from './jobs.js';

export interface Order {
  readonly name: string;
  readonly options: ConvertOptions;
}

export const convertFile: Job<Order, undefined> = (file, { name, options }) => {
  const { code, notes } = convertHtml(file.text, { ...options, transcoded: file.transcoded });
  return { output: [code], messages: linesOf(name, file.doubt, notes), summary: undefined };
};

function* linesOf(name: string, doubt: string | undefined, notes: readonly Note[]) {
  if (doubt) yield `${name}: ${doubt}`;
  for (const { line, column, message } of notes) yield `${name}:${line}:${column}: ${message}`;
}
