// A made-up React app of any size: a kit of components, features that use it and each other, pages.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { randomFrom } from '../../differential/random.js';

const KIT = {
  Card: 'div',
  CardTitle: 'h3',
  Text: 'p',
  Badge: 'span',
  Row: 'div',
  List: 'ul',
  Item: 'li',
};

const kitFile = (name: string, tag: string): string => `import * as React from 'react';
import { cn } from '@/lib/cn';

export const ${name} = React.forwardRef<HTMLElement, React.HTMLAttributes<HTMLElement>>(
  ({ className, ...props }, ref) => <${tag} ref={ref} className={cn('${name}', className)} {...props} />,
);
`;

const BUTTON = `import { Slot } from '@radix-ui/react-slot';
import { cn } from '@/lib/cn';

export function Button({ asChild = false, className, ...props }: ButtonProps) {
  const Comp = asChild ? Slot : 'button';
  return <Comp className={cn('button', className)} {...props} />;
}
`;

const SECTIONS: readonly ((other: string) => string)[] = [
  (other) => `<Card className="mt-4 flex flex-col gap-2">
        <CardTitle>{record.title}</CardTitle>
        {record.owner ? <Text>Owned by <Badge>{record.owner.name}</Badge></Text> : <Text>No owner</Text>}
        ${other}
      </Card>`,
  (other) => `<List className="divide-y">
        {record.entries.map((entry) => (
          <Item key={entry.id} className={entry.id === selected ? 'selected' : undefined}>
            <Button asChild><Link href={\`/entries/\${entry.id}\`}>{entry.name}</Link></Button>
            {entry.isNew && <Badge>New</Badge>}
            ${other}
          </Item>
        ))}
      </List>`,
  (other) => `<form onSubmit={submit} className="grid gap-3">
        <label>Name <input name="name" type="text" value={name} onChange={(event) => setName(event.target.value)} required /></label>
        {error && <p role="alert" className="text-red-600">{error.message}</p>}
        <Row><Button type="submit" disabled={isSaving}>{isSaving ? 'Saving' : 'Save'}</Button></Row>
      </form>
      ${other}`,
  (other) => `<table className="w-full text-sm">
        <thead><tr><th>Name</th><th>Total</th><th>More</th></tr></thead>
        <tbody>
          {record.entries.map((entry) => (
            <tr key={entry.id}><td>{entry.name}</td><td>{entry.total.toFixed(2)}</td><td>${other}</td></tr>
          ))}
        </tbody>
      </table>`,
];

/** How many files share a folder, and mostly use each other. */
const FEATURE = 25;

function featureFile(index: number, random: () => number): string {
  const pick = (count: number): number => Math.floor(random() * count);
  const earlier = [
    ...new Set([0, 1].map(() => index - 1 - pick(random() < 0.8 ? FEATURE : index))),
  ].filter((each) => each >= 0 && random() < 0.6);
  const uses = earlier.map((each) => `<Part${each} record={record} />`);
  const sections = Array.from({ length: 2 + pick(3) }, (_, at) =>
    SECTIONS[pick(SECTIONS.length)]!(uses[at] ?? ''),
  );
  // One file in fifty has a fault that only shows through two components.
  if (index % 50 === 7) sections.push('<Text><Row>{record.note}</Row></Text>');
  return `import { useState, type FormEvent } from 'react';
import Link from 'next/link';
import { Badge, Button, Card, CardTitle, Item, List, Row, Text } from '@/kit';
${earlier.map((each) => `import { Part${each} } from '@/${pathOf(each)}';\n`).join('')}
interface Props {
  record: { title: string; note?: string; owner?: { name: string }; entries: Entry[] };
  selected?: string;
}

export function Part${index}({ record, selected }: Props) {
  const [name, setName] = useState('');
  const [error, setError] = useState<Error | undefined>();
  const [isSaving, setSaving] = useState(false);

  async function submit(event: FormEvent) {
    event.preventDefault();
    setSaving(true);
    try {
      await fetch('/api/parts/${index}', { method: 'POST', body: JSON.stringify({ name }) });
    } catch (caught) {
      setError(caught as Error);
    } finally {
      setSaving(false);
    }
  }

  if (!record.entries.length) return <Text className="text-muted">Nothing here yet.</Text>;
  return (
    <section className="space-y-6">
      ${sections.join('\n      ')}
    </section>
  );
}
`;
}

const pathOf = (index: number): string => `features/${Math.floor(index / FEATURE)}/part-${index}`;

/** Writes `count` source files under `folder`/src. */
export function writeApp(folder: string, count: number): void {
  const files = new Map([
    ['lib/cn.ts', "export const cn = (...names: unknown[]) => names.filter(Boolean).join(' ');\n"],
    [
      'kit/index.ts',
      [...Object.keys(KIT), 'Button'].map((name) => `export * from './${name}';\n`).join(''),
    ],
    ['kit/Button.tsx', BUTTON],
    ...Object.entries(KIT).map(([name, tag]) => [`kit/${name}.tsx`, kitFile(name, tag)] as const),
  ]);
  const random = randomFrom(2026);
  for (let index = 0; files.size < count; index++)
    files.set(`${pathOf(index)}.tsx`, featureFile(index, random));
  files.set('../tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  files.set('../package.json', '{ "dependencies": { "next": "15", "react": "19" } }');
  for (const [name, text] of files) {
    const path = join(folder, 'src', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
