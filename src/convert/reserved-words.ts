/** The words that cannot, or should not, name a constant of a module. */
export const RESERVED: readonly string[] =
  `arguments await break case catch class const continue debugger default delete do
  else enum eval export exports extends false finally for function globalThis if implements import in
  instanceof interface let new null package private protected public require return static super
  switch this throw true try typeof undefined var void while with yield`.split(/\s+/);
