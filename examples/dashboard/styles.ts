import { css } from 'tagwright';

export const baseStyles = css`
  :root { color-scheme: light dark; --line: light-dark(#d9dde5, #343a46); --muted: light-dark(#555d6b, #a6aebc); --accent: light-dark(#1f4fd8, #8fb0ff); }
  body { max-width: 62rem; margin: 0 auto; padding: 0 1rem 3rem; font: 1rem/1.5 system-ui, sans-serif; }
  a { color: var(--accent); }
  body > header { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; align-items: center; padding: 1rem 0; border-bottom: 1px solid var(--line); }
`;

export const pageStyles = css`
  picture, nav ul { display: flex; flex-wrap: wrap; gap: 1rem; margin: 0; padding: 0; list-style: none; }
  [aria-current] { color: inherit; font-weight: 600; text-decoration: none; }
  form { display: flex; flex-wrap: wrap; gap: 0.75rem; align-items: end; margin-bottom: 1.5rem; }
  form label { display: grid; color: var(--muted); font-size: 0.875rem; }
  form :is(input, select, button) { padding: 0.4rem 0.7rem; border: 1px solid var(--muted); border-radius: 0.375rem; font: 1rem/1.25 system-ui, sans-serif; }
`;

export const tableStyles = css`
  .scroll { overflow-x: auto; }
  .scroll table { width: 100%; min-width: 44rem; border-collapse: collapse; }
  .scroll caption, .scroll thead { color: var(--muted); font-size: 0.875rem; text-align: start; }
  .scroll :is(th, td) { padding: 0.6rem 1rem 0.6rem 0; border-bottom: 1px solid var(--line); text-align: start; }
  .scroll th { font-weight: 500; }
  .labels { display: flex; flex-wrap: wrap; gap: 0.75rem; margin: 0; padding: 0; list-style: none; color: var(--muted); font-size: 0.8125rem; font-weight: 400; }
  .state { padding: 0.1rem 0.6rem; border: 1px solid; border-radius: 1rem; color: var(--muted); font-size: 0.875rem; }
  .state.open { color: light-dark(#136c34, #6fd695); }
  .state.merged { color: light-dark(#6b33c4, #c4a3ff); }
`;
