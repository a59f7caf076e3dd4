// What OpenShift says about a container's image outside the container itself.
import { field, fieldsOf, itemsOf, mapChildren, textOf, type Doc } from '../../../model/document.js';
import { isSafeToKeep } from '../../../model/secrets.js';

const PARAMETER = /\$\{(\w+)\}/g;

/** A parameter may be given any value, so its default is believed only in an image's name, which seldom varies. */
export function templateObjects(template: Doc): Doc[] {
  const defaults = new Map(
    itemsOf(field(template, 'parameters')).map((one) => [textOf(one, 'name'), textOf(one, 'value')]),
  );
  const filled = (text: string): string =>
    text.replace(PARAMETER, (whole, name: string) => {
      const value = defaults.get(name);
      return value && isSafeToKeep('', value) ? value : whole;
    });
  return itemsOf(field(template, 'objects')).map((object) =>
    withImages(withTriggeredImages(object), (container) => {
      const image = textOf(container, 'image');
      return image && withName(image, filled);
    }),
  );
}

/** An image-change trigger fills in the image of the containers that it names. */
export function withTriggeredImages(object: Doc): Doc {
  const triggers = itemsOf(field(object, 'spec', 'triggers')).map((one) => field(one, 'imageChangeParams'));
  if (triggers.length === 0) return object;
  return withImages(object, (container) => {
    const isNamed = (name: Doc): boolean => textOf(name) === textOf(container, 'name');
    const trigger = triggers.find((one) => itemsOf(field(one, 'containerNames')).some(isNamed));
    return textOf(trigger, 'from', 'name');
  });
}

function withImages(doc: Doc, imageOf: (container: Doc) => string | undefined): Doc {
  const withImage = (container: Doc): Doc => {
    const value = imageOf(container);
    return value
      ? { ...container, value: { ...fieldsOf(container), image: { site: container.site, value } } }
      : container;
  };
  if (!fieldsOf(doc)) return doc;
  return mapChildren(doc, (entry, key) =>
    /^(init)?containers$/i.test(key)
      ? { ...entry, value: itemsOf(entry).map(withImage) }
      : withImages(entry, imageOf),
  );
}

/** Changes the part between the registry and the tag. */
function withName(image: string, change: (name: string) => string): string {
  const start = image.lastIndexOf('/') + 1;
  return image.slice(0, start) + image.slice(start).replace(/^[^:]*/, change);
}
