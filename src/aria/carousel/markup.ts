import { a, button, component, div, section } from '../../index.js';
import type { Content, Flow, Html, Tracked } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { checkKeys, hasKey, idsFrom, type Key } from '../shared/ids.js';
import type { Gap, List, MaybeKey, Props, Unseen } from '../shared/lists.js';
import { checkLabel, nameAttributes, type Named } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';

const WORDING = {
  carousel: 'carousel',
  position: '{index} of {count}',
  picker: 'Slides',
  previous: 'Previous slide',
  next: 'Next slide',
  stop: 'Stop rotation',
  start: 'Start rotation',
};

export interface Slide<K extends Key = Key, Holds extends Tracked = never> {
  readonly key: K;
  /** The slide's name. Its position, as in "2 of 5", by default. */
  readonly label?: string | undefined;
  readonly content: Content<Flow, Holds>;
  readonly attributes?: Parts<'slide' | 'dot'> | undefined;
}

export type CarouselProps<
  K extends Key = Key,
  Holds extends Tracked = never,
  Skip extends Gap = never,
  Wide extends MaybeKey = never,
> = Named & {
  readonly id: string;
  readonly slides: List<Slide<K, Holds>, Skip>;
  /** The first slide stands in when this is missing or unknown. */
  readonly selected?: NoInfer<K> | Wide | undefined;
  /** Makes the slides rotate, each staying for this many milliseconds. */
  readonly interval?: number | undefined;
  readonly wording?: { readonly [Word in keyof typeof WORDING]?: string | undefined } | undefined;
  readonly attributes?:
    Parts<'root' | 'controls' | 'button' | 'picker' | 'dot' | 'slides' | 'slide'> | undefined;
};

/**
 * Slides shown one at a time, by buttons, swipes or a timer. Without JavaScript they scroll sideways.
 *
 * @example
 * Carousel({
 *   id: 'tour',
 *   label: 'Tour',
 *   slides: [
 *     { key: 'plan', content: p('Plan your week') },
 *     { key: 'share', content: p('Share it') },
 *   ],
 * });
 */
export const Carousel = /* @__PURE__ */ component(
  'Carousel',
  <
    const K extends Key,
    Holds extends Tracked = never,
    const Given extends MaybeKey = never,
    Called extends boolean = true,
  >(
    props: Props<Called, CarouselProps<K, Holds, Gap, Unseen<Given, K>>, CarouselProps<K, Holds>>,
  ): Html<
    'section',
    Holds | 'section' | 'a' | 'a[href]' | 'button' | '[role=tab]' | '[tabindex]'
  > => {
    const { id, interval, attributes } = props;
    const idOf = idsFrom('Carousel', id);
    const owner = `Carousel "${id}"`;
    const slides = checkKeys(owner, 'slides', props.slides);
    // A timer given more than 32 bits fires at once.
    if (interval !== undefined && !(interval > 0 && interval < 2 ** 31)) {
      fail(`${owner} needs interval to be a number of milliseconds above 0`);
    }
    const say = (word: keyof typeof WORDING) => props.wording?.[word] ?? WORDING[word];
    const selected = slides.find((slide) => hasKey(props.selected, slide.key)) ?? slides[0];
    const several = slides.length > 1;

    const names = slides.map(({ label }, index) =>
      checkLabel(
        owner,
        label ??
          say('position')
            .replace('{index}', `${index + 1}`)
            .replace('{count}', `${slides.length}`),
        `slides[${index}].label`,
      ),
    );
    const control = (name: string, sign: string, data: Record<`data-${string}`, string | number>) =>
      button(
        {
          ...part('tgw-carousel-button', attributes?.button),
          ...data,
          type: 'button',
          hidden: true,
          'aria-label': name,
          'aria-controls': idOf('slides'),
        },
        sign,
      );
    const dots = slides.map((slide, index) =>
      a(
        {
          ...part('tgw-carousel-dot', attributes?.dot, slide.attributes?.dot),
          role: 'tab',
          href: `#${encodeURIComponent(idOf('slide', slide.key))}`,
          'aria-selected': slide === selected,
          'aria-controls': idOf('slide', slide.key),
          'data-key': slide.key,
        },
        names[index],
      ),
    );
    const panels = slides.map((slide, index) =>
      div(
        {
          ...part('tgw-carousel-slide tgw-content', attributes?.slide, slide.attributes?.slide),
          id: idOf('slide', slide.key),
          role: several ? 'tabpanel' : 'group',
          tabindex: 0,
          'aria-label': names[index],
        },
        slide.content,
      ),
    );

    return section(
      {
        ...part('tgw-carousel', attributes?.root),
        id,
        ...nameAttributes(owner, props),
        'aria-roledescription': say('carousel'),
        'data-tgw': 'carousel',
        'data-interval': interval,
      },
      several &&
        div(
          part('tgw-carousel-controls', attributes?.controls),
          interval !== undefined &&
            control(say('stop'), '⏯', { 'data-stop': say('stop'), 'data-start': say('start') }),
          control(say('previous'), '‹', { 'data-steps': -1 }),
          div(
            {
              ...part('tgw-carousel-picker', attributes?.picker),
              role: 'tablist',
              'aria-label': say('picker'),
            },
            // Without the default look, spaces keep the links apart.
            dots.map((dot, index) => [index > 0 && ' ', dot]),
          ),
          control(say('next'), '›', { 'data-steps': 1 }),
        ),
      div({ ...part('tgw-carousel-slides', attributes?.slides), id: idOf('slides') }, panels),
    );
  },
);
