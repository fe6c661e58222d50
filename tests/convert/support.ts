import { transformSync } from 'esbuild';
import * as html from 'tagwright';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';
import { convertHtml, type ConvertOptions } from '../../src/convert/convert.js';

const entries = { tagwright: html, 'tagwright/svg': svg, 'tagwright/mathml': mathml };

/** Runs a converted module, and renders its default export. */
export function renderModule(code: string): string {
  const module = { exports: { default: undefined } };
  const script = transformSync(code, { loader: 'ts', format: 'cjs' }).code;
  new Function('require', 'module', script)((name: keyof typeof entries) => entries[name], module);
  return html.render(module.exports.default);
}

export const roundTrip = (source: string, options?: ConvertOptions): string =>
  renderModule(convertHtml(source, options).code);

/** The exported expression, on one line. */
export function expressionOf(source: string, options?: ConvertOptions): string {
  return convertHtml(source, options)
    .code.replace(/^[^]*?export default |;\n$/g, '')
    .replace(/,\n *(?=[)\]])|(?<=[([])\n */g, '')
    .replace(/,\n *\}/g, ' }')
    .replace(/(?<=[,{])\n */g, ' ');
}
