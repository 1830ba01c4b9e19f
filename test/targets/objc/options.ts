/** A schema with Objective-C options. */
export const objc = (options: object, schema: object = {}) => ({ ...schema, "x-objc": options });

/** A field that has only an Objective-C type. */
export const native = (type: string, options: object = {}) => objc({ type, ...options });
