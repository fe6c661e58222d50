// Puts the attributes and keywords that upstream has removed back into the model.
import type { AttributeModel, Model, ValueType } from '../../src/model/types.js';
import { compact, mapValues, sortKeys, unique, type Table } from '../records.js';
import { groupOwner, type KeptInModel } from './kept.js';

function keywordsIn(type: ValueType): readonly string[] {
  if (type.kind === 'list') return keywordsIn(type.item);
  if (type.kind === 'some') return type.of.flatMap(keywordsIn);
  return type.kind === 'keyword' ? type.keywords : [];
}

export function keywordsOf({ values }: AttributeModel): string[] {
  return unique(values.flatMap(({ type }) => keywordsIn(type)));
}

function addKeywords(type: ValueType, keywords: readonly string[]): ValueType {
  if (type.kind === 'keyword') return { ...type, keywords: [...type.keywords, ...keywords] };
  if (type.kind === 'list') return { ...type, item: addKeywords(type.item, keywords) };
  const others = type.kind === 'some' ? type.of : [type];
  return { kind: 'some', of: [...others, { kind: 'keyword', keywords }] };
}

function withKeywords(attribute: AttributeModel, kept: readonly string[] = []): AttributeModel {
  const dropped = kept.filter((keyword) => !keywordsOf(attribute).includes(keyword));
  if (!dropped.length) return attribute;
  return {
    ...attribute,
    values: attribute.values.map((each) => ({ ...each, type: addKeywords(each.type, dropped) })),
    deprecatedKeywords: dropped,
  };
}

export function restoreModel(model: Model, kept: KeptInModel): Model {
  function restore(
    owner: string,
    own: Table<AttributeModel>,
    inherited: Table<AttributeModel> = {},
  ): Table<AttributeModel> {
    const keywords = kept.keywords?.[owner] ?? {};
    const attributes = {
      ...mapValues(kept.attributes?.[owner] ?? {}, (each) => ({
        ...each,
        deprecated: true as const,
      })),
      // An element that had more keywords than its group has now needs an attribute of its own.
      ...Object.fromEntries(Object.entries(inherited).filter(([name]) => keywords[name])),
      ...own,
    };
    return mapValues(sortKeys(attributes), (each, name) => withKeywords(each, keywords[name]));
  }

  const groups = mapValues(model.groups, (group, name) => ({
    ...group,
    attributes: restore(groupOwner(name), group.attributes),
  }));
  const elements = mapValues(model.elements, (element, key) => {
    const inherited = element.groups.flatMap((name) => Object.entries(groups[name]!.attributes));
    const attributes = restore(key, element.attributes, Object.fromEntries(inherited));
    const refused = Object.entries(element.refused).filter(([name]) => !attributes[name]);
    return { ...element, attributes, refused: Object.fromEntries(refused) };
  });
  const roles = mapValues(model.roles, (role, name) => {
    const retired = kept.retired?.[name]?.filter((each) => !role.supports.includes(each));
    if (!retired?.length) return role;
    return {
      ...role,
      supports: [...role.supports, ...retired],
      retired: [...(role.retired ?? []), ...retired],
    };
  });
  return compact({ ...model, groups, elements, roles });
}
