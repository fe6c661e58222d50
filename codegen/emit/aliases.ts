import type { StatementStructures } from 'ts-morph';
import { literal, typeAlias, union } from './file.js';

/** Named unions of literals, in terms of which longer lists are written. */
export class Aliases {
  readonly statements: StatementStructures[] = [];
  private readonly members = new Map<string, readonly string[]>();

  constructor(private readonly inherited?: Aliases) {}

  get names(): string[] {
    return [...this.members.keys()];
  }

  define(name: string, members: readonly string[], doc?: string): string {
    this.statements.push(typeAlias(name, this.write(members), doc));
    this.members.set(name, members);
    return name;
  }

  /** The shortest way that it finds to write this union. */
  write(members: readonly string[]): string {
    const known = [...this.members, ...(this.inherited?.members ?? [])]
      .filter(([, each]) => each.length > 1 && each.every((member) => members.includes(member)))
      .sort(([, a], [, b]) => b.length - a.length);
    const left = new Set(members);
    const used: string[] = [];
    for (const [name, each] of known) {
      if (each.filter((member) => left.has(member)).length < 2) continue;
      used.push(name);
      for (const member of each) left.delete(member);
    }
    return union([...used, ...[...left].map(literal)]);
  }
}
