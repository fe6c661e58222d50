// All that the commands may use of the rules. It is not public.
export type { Finding } from './finding.js';
export { Report, type Reported, type ReportOptions } from './report.js';
export { checkAncestry, type Bans } from './rules/ancestry.js';
export { checkAria } from './rules/aria.js';
export { attributeOf, holds, rulesOf } from './rules/attribute-set.js';
export { checkAttributes } from './rules/attributes.js';
export { checkTree } from './rules/check-tree.js';
export { checkContent, type Position } from './rules/content.js';
export { addedTo } from './rules/extensions.js';
export { checkParsing } from './rules/parsing.js';
export { ariaCaseOf, explicitRole, isRole, roleOf } from './rules/roles.js';
export { isDocumentation } from './rules/scripts.js';
export { applies, testedBy, testOf } from './rules/selectors.js';
export { firstMisparsed, readingFor } from './tree/reparse.js';
