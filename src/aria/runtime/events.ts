type EventMap = GlobalEventHandlersEventMap & HTMLElementEventMap;

/** The names that behaviours have declared on `GlobalEventHandlersEventMap`, less the prefix. */
type Declared<Name = keyof EventMap> = Name extends `tagwright:${infer Rest}` ? Rest : never;

/** Listens to an event, and hands over its target as an element. */
export function on<Type extends keyof EventMap>(
  source: EventTarget,
  type: Type,
  listener: (event: EventMap[Type], target: HTMLElement) => void,
  options?: AddEventListenerOptions | boolean,
): void {
  source.addEventListener(
    type,
    (event) => listener(event as EventMap[Type], event.target as HTMLElement),
    options,
  );
}

/** Raises `tagwright:<name>`, which bubbles and leaves shadow trees. */
export function emit<Name extends Declared>(
  source: Element,
  name: Name,
  detail: EventMap[`tagwright:${Name}`]['detail'],
): void {
  source.dispatchEvent(
    new CustomEvent(`tagwright:${name}`, { detail, bubbles: true, composed: true }),
  );
}
