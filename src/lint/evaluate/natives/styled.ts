// `styled.p` and `styled(Button)`, as styled-components and Emotion have them.
import { model } from '../../../generated/model/index.js';
import { propertyOf } from '../bags.js';
import { choose, mapOutcomes } from '../choices.js';
import { elementOf } from '../jsx.js';
import {
  bagOf,
  constant,
  native,
  SOME_ATTRIBUTES,
  UNDEFINED,
  unknown,
  type Native,
  type Value,
} from '../values.js';

const STYLED =
  /^(?:styled-components|@emotion\/styled|@linaria\/react|@mui\/(?:material(?:\/styles)?|system))#(default|styled|(?:styled\.)?[a-z][a-z\d]*)((?:\.attrs|\.withConfig)?)$/;

/** The props of a tag are for its styles as much as for the element, which is sure to get these. */
const PASSED_ON = /^(?:children|href|role|type)$/;

export function styledNamed(name: string): Native | undefined {
  const [, member, method] = STYLED.exec(name) ?? [];
  if (member === 'default' || member === 'styled') {
    return method
      ? undefined
      : native((_, [base = UNDEFINED, options]) => takingStyles(base, !!options));
  }
  const tag = member?.replace('styled.', '');
  if (!tag || !Object.hasOwn(model.elements, tag)) return undefined;
  const styled = takingStyles(constant(tag), false);
  return method ? (styled.statics!.get(method.slice(1)) as Native) : styled;
}

/** The function that is given the styles, and makes the component. Options may hold props back. */
function takingStyles(base: Value, hasOptions: boolean): Native {
  const render: Native['call'] = (run, [props], site) => {
    if (props?.kind !== 'bag') return unknown();
    const as = propertyOf(props, 'as');
    return mapOutcomes(choose(as, as, base), (type) => {
      const isTag = type.kind === 'constant';
      const kept = [...props.properties].filter(([name]) =>
        isTag || hasOptions ? PASSED_ON.test(name) : !/^(?:\$|as$)/.test(name),
      );
      const rest =
        props.rest ?? (hasOptions && !isTag ? unknown({ isOpaque: true }) : SOME_ATTRIBUTES);
      return elementOf(run, type, { ...bagOf(kept, rest), without: new Set(['as']) }, site);
    });
  };
  const attrs = native((_, [given]) => {
    const as = given?.kind === 'bag' ? propertyOf(given, 'as') : UNDEFINED;
    return takingStyles(choose(as, as, base), hasOptions);
  });
  const withConfig = native(() => takingStyles(base, true));
  return {
    ...native(() => native(render)),
    statics: new Map([
      ['attrs', attrs],
      ['withConfig', withConfig],
    ]),
  };
}
