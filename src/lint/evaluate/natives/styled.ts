// `styled.p` and `styled(Button)`, as styled-components and Emotion have them.
import { model } from '../../../generated/model/index.js';
import { propertyOf } from '../bags.js';
import { choose } from '../choices.js';
import { elementOf } from '../jsx.js';
import { bagOf, constant, native, UNDEFINED, unknown, type Native, type Value } from '../values.js';

const STYLED =
  /^(?:styled-components|@emotion\/styled|@linaria\/react|@mui\/(?:material(?:\/styles)?|system))#(default|styled|(?:styled\.)?[a-z]\w*)$/;

export function styledNamed(name: string): Native | undefined {
  const member = STYLED.exec(name)?.[1];
  if (member === 'default' || member === 'styled')
    return native((_, [base = UNDEFINED]) => takingStyles(base));
  const tag = member?.replace('styled.', '');
  return tag && Object.hasOwn(model.elements, tag) ? takingStyles(constant(tag)) : undefined;
}

/** The function that is given the styles, and makes the component. */
function takingStyles(base: Value): Native {
  return native(() =>
    native((run, [props], site) => {
      if (props?.kind !== 'bag') return unknown();
      const as = propertyOf(props, 'as');
      // Its props are for the styles as much as for the element, which gets those that it knows.
      const kept =
        base.kind === 'constant'
          ? [...props.properties].filter(([name]) => PASSED_ON.test(name))
          : props.properties;
      return elementOf(
        run,
        choose(as, as, base),
        bagOf(kept, base.kind === 'constant' ? unknown() : props.rest),
        site,
      );
    }),
  );
}

const PASSED_ON = /^(?:children|href|role|type)$/;
