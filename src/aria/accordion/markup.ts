import { component, details, div, summary } from '../../index.js';
import type { Content, Flow, Html, Tracked } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { headingAt, type HeadingLevel, type HeadingTag } from '../shared/heading.js';
import { checkKeys, hasKey, idsFrom, type Key } from '../shared/ids.js';
import type { Gap, Keys, List, Props, Unseen } from '../shared/lists.js';
import { checkLabel, nameAttributes, type Label, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

type SectionPart = 'section' | 'summary' | 'heading' | 'panel';

export interface AccordionSection<K extends Key = Key, Holds extends Tracked = never> {
  readonly key: K;
  readonly heading: Label;
  readonly panel: Content<Flow, Holds>;
  readonly attributes?: Parts<SectionPart> | undefined;
}

export type AccordionProps<
  K extends Key = Key,
  Holds extends Tracked = never,
  Skip extends Gap = never,
  Wide extends Keys = never,
> = Named & {
  readonly id: string;
  readonly sections: List<AccordionSection<K, Holds>, Skip>;
  readonly open?: NoInfer<K> | readonly NoInfer<K>[] | Wide | undefined;
  /** Lets several sections be open at once. */
  readonly multiple?: boolean | undefined;
  /** 2 by default. */
  readonly headingLevel?: HeadingLevel | undefined;
  readonly attributes?: Parts<'root' | SectionPart> | undefined;
};

/**
 * Headed sections that open one at a time, or several with `multiple`. It needs no JavaScript.
 *
 * @example
 * Accordion({
 *   id: 'faq',
 *   label: 'Questions',
 *   sections: [{ key: 'returns', heading: 'Can I return it?', panel: p('Within 30 days.') }],
 * });
 */
export const Accordion = /* @__PURE__ */ component(
  'Accordion',
  <
    const K extends Key,
    Holds extends Tracked = never,
    const Given extends Keys = never,
    Called extends boolean = true,
  >(
    props: Props<Called, AccordionProps<K, Holds, Gap, Unseen<Given, K>>, AccordionProps<K, Holds>>,
  ): Html<'div', Holds | HeadingTag | 'details'> => {
    const { id, multiple, attributes } = props;
    const idOf = idsFrom('Accordion', id);
    const owner = `Accordion "${id}"`;
    const sections = checkKeys(owner, 'sections', props.sections);
    const open = sections.filter(({ key }) => hasKey(props.open, key));
    if (open.length > 1 && !multiple) fail(`${owner} needs multiple to open several sections`);

    return div(
      {
        ...part('tgw-accordion', attributes?.root),
        id,
        role: 'group',
        ...nameAttributes(owner, props),
        'data-tgw': 'accordion',
      },
      sections.map((section, index) => {
        const partOf = (name: SectionPart, more = '') =>
          part(`tgw-accordion-${name}${more}`, attributes?.[name], section.attributes?.[name]);
        return details(
          {
            ...partOf('section'),
            id: idOf('section', section.key),
            name: multiple ? undefined : id,
            open: open.includes(section),
            'aria-labelledby': idOf('heading', section.key),
            'data-key': section.key,
          },
          summary(
            partOf('summary'),
            headingAt(
              owner,
              props.headingLevel ?? 2,
              { ...partOf('heading'), id: idOf('heading', section.key) },
              checkLabel(owner, section.heading, `sections[${index}].heading`),
            ),
          ),
          div(partOf('panel', ' tgw-content'), section.panel),
        );
      }),
    );
  },
);
