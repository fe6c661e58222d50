import { component, div, fieldset, input, label, legend, span } from '../../index.js';
import { fail } from '../../tree/errors.js';
import { notesFor, type ControlProps } from '../shared/control.js';
import { checkKeys, idsFrom, type Key } from '../shared/ids.js';
import type { Gap, List, Props } from '../shared/lists.js';
import { checkLabel } from '../shared/name.js';
import { part, type Parts } from '../shared/parts.js';
import { checkRange, type Range } from '../shared/range.js';

export interface Thumb {
  readonly key: Key;
  readonly label: string;
  readonly value: number;
  /** The name that a form submits. The slider's by default. */
  readonly name?: string | undefined;
  readonly attributes?: Parts<'thumb' | 'input'> | undefined;
}

export interface MultiSliderProps<Skip extends Gap = never>
  extends ControlProps, Omit<Range, 'value'> {
  /** From the lowest value to the highest. */
  readonly thumbs: List<Thumb, Skip>;
  /** How a value is shown and spoken, with `{value}` where the number goes. */
  readonly valueText?: string | undefined;
  readonly attributes?:
    Parts<'root' | 'label' | 'value' | 'track' | 'thumb' | 'input' | 'hint' | 'error'> | undefined;
}

/**
 * Several numbers on one track, such as the ends of a range. No thumb can pass another. Without
 * JavaScript each is a range input of its own.
 *
 * @example
 * MultiSlider({
 *   id: 'price',
 *   label: 'Price',
 *   thumbs: [
 *     { key: 'from', label: 'Lowest price', value: 20 },
 *     { key: 'to', label: 'Highest price', value: 80 },
 *   ],
 * });
 */
export const MultiSlider = /* @__PURE__ */ component(
  'MultiSlider',
  <Called extends boolean = true>(
    props: Props<Called, MultiSliderProps<Gap>, MultiSliderProps>,
  ) => {
    const { id, min = 0, max = 100, step, disabled, attributes } = props;
    const idOf = idsFrom('MultiSlider', id);
    const owner = `MultiSlider "${id}"`;
    checkRange(owner, { min, max, step });
    const thumbs = checkKeys(owner, 'thumbs', props.thumbs);
    const notes = notesFor(idOf, props, attributes, attributes?.root);

    const inputs = thumbs.map((thumb, index) => {
      const { value } = thumb;
      const low = thumbs[index - 1]?.value ?? min;
      if (!(Number.isFinite(value) && value >= low && value <= max)) {
        fail(`${owner} needs thumbs[${index}].value to be a number from ${low} to ${max}`);
      }
      return label(
        part('tgw-multi-slider-thumb', attributes?.thumb, thumb.attributes?.thumb),
        span(checkLabel(owner, thumb.label, `thumbs[${index}].label`)),
        input({
          ...part('tgw-multi-slider-input', attributes?.input, thumb.attributes?.input),
          type: 'range',
          id: idOf('thumb', thumb.key),
          name: thumb.name ?? props.name ?? id,
          min,
          max,
          step,
          value,
          'aria-invalid': notes.invalid,
        }),
      );
    });

    return fieldset(
      {
        ...part('tgw-control tgw-multi-slider', attributes?.root),
        id,
        disabled,
        'aria-describedby': notes.describedBy,
        'data-tgw': 'multi-slider',
        'data-min': min,
        'data-max': max,
        'data-text': props.valueText ?? '{value}',
      },
      legend(part('tgw-label', attributes?.label), checkLabel(owner, props.label)),
      span({ ...part('tgw-multi-slider-value', attributes?.value), 'aria-hidden': true }),
      notes.hint,
      div(
        part('tgw-multi-slider-track', attributes?.track),
        inputs,
        div(part('tgw-multi-slider-rail')),
      ),
      notes.error,
    );
  },
);
