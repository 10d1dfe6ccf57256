import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";

const path = createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json");
const spec = JSON.parse(readFileSync(path, "utf8"));
const ajv = new Ajv({
  strict: false,
  validateFormats: false,
  validateSchema: false,
  inlineRefs: false,
  code: { optimize: false },
});

function resolved(node) {
  return node?.$ref
    ? resolved(
        node.$ref
          .split("/")
          .slice(1)
          .reduce((parent, key) => parent[key], spec),
      )
    : node;
}

const validators = new Map();
const registered = new Set();

/** An OpenAPI schema as JSON Schema. What it refers to is registered as it is met, since the whole is 12 MB. */
function asJsonSchema(schema) {
  return JSON.parse(JSON.stringify(schema), (_key, node) => {
    if (typeof node?.$ref === "string") {
      const name = node.$ref.split("/").at(-1);
      if (!registered.has(name) && registered.add(name)) ajv.addSchema(asJsonSchema(resolved(node)), name);
      return { $ref: name };
    }
    // OpenAPI lets `nullable` stand without `type`.
    if (node?.nullable !== true || node.type) return node;
    const { nullable, ...rest } = node;
    return { anyOf: [rest, { type: "null" }] };
  });
}

function faultsOf(schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(asJsonSchema(schema)));
  const validate = validators.get(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors)];
}

/** `value` with every required field that it lacks filled in. A field that the schema lacks is an error. */
function completed(node, value) {
  const schema = resolved(node);
  if (value === null) return null;
  const choices = schema.anyOf ?? schema.oneOf ?? (schema.properties ? undefined : schema.allOf);
  if (choices) return completed(choices[0], value);
  if (schema.type === "array") return (value ?? []).map((item) => completed(schema.items, item));
  if (!schema.properties) {
    return value ?? schema.enum?.[0] ?? { string: "", integer: 0, number: 0, boolean: false }[schema.type] ?? {};
  }
  const given = Object.keys(value ?? {}).filter((key) => value[key] !== undefined);
  const fields = [...new Set([...(schema.required ?? []), ...given])].map((key) => {
    const field = resolved(schema.properties[key]);
    if (!field && given.includes(key)) throw new Error(`GitHub's replies have no field "${key}" there`);
    // The description requires a few fields that it does not define.
    return [key, !field || (field.nullable && !given.includes(key)) ? null : completed(field, value?.[key])];
  });
  return Object.fromEntries(fields);
}

/** One operation of GitHub's published description, such as `GET /user`. Throws where there is none. */
export function operationOf(route) {
  const [method, template] = route.split(" ");
  const operation = spec.paths[template]?.[method.toLowerCase()];
  if (!operation) throw new Error(`GitHub has no route ${route}`);
  const parameters = (operation.parameters ?? []).map((parameter) => resolved(parameter).name);
  const jsonOf = (holder) => resolved(holder)?.content?.["application/json"]?.schema;
  return {
    checkRequest(query, body) {
      const unknown = Object.keys(query).filter((name) => !parameters.includes(name));
      const faults = [
        ...unknown.map((name) => `no parameter ${name}`),
        ...(body ? faultsOf(jsonOf(operation.requestBody), body) : []),
      ];
      if (faults.length > 0) throw new Error(`A request to ${route} is not as GitHub describes it: ${faults}`);
    },
    reply(status, body) {
      if (!operation.responses[status]) throw new Error(`${route} never answers ${status}`);
      const schema = jsonOf(operation.responses[status]);
      const whole = schema && completed(schema, body);
      const faults = schema ? faultsOf(schema, whole) : [];
      if (faults.length > 0) throw new Error(`A reply of ${route} is not as GitHub describes it: ${faults}`);
      return whole;
    },
  };
}
