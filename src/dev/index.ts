import { startRecording } from './record.js';

export { inspector, type InspectorOptions } from './inspector.js';
export {
  renderWithSourceMap,
  type HtmlSourceMap,
  type MappedHtml,
  type SourceMapOptions,
} from './render-with-source-map.js';

startRecording();
