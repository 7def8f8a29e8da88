// node check-godot-api.mjs EXTENSION_API_JSON FOLDER: lists the engine names that the GDScript in a folder uses, and that
// this version of Godot lacks. godot-cpp has the file for each version, and `godot --dump-extension-api` writes it.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** GDScript's own words, which the API description leaves out. */
const LANGUAGE = new Set(`and as assert await break class class_name const continue elif else enum extends false for func get if
  in INF is len load match NAN new not null or pass PI preload range return self set signal static super TAU true var Variant void
  while`.split(/\s+/));
const TOKEN = /#.*|r?"(?:\\.|[^"\\])*"|r?'(?:\\.|[^'\\])*'|\d[\w.]*|[@$]?\w+|->|\S/g;
const TYPE = String.raw`[\w.]+(?:\[[\w., ]+\])?`;

/** A Map from each type's name to its parent and members. A member has a `type`, and a method its `mostArguments`. */
function engineTypesOf(api) {
  const memberOf = (one) => {
    const type = one.return_value?.type ?? one.return_type ?? one.type;
    const mostArguments = 'is_vararg' in one && !one.is_vararg ? (one.arguments?.length ?? 0) : Infinity;
    return [one.name, { type: type?.replace(/^typedarray::(.*)/, 'Array[$1]'), mostArguments }];
  };
  const typeOf = ({ inherits, methods = [], properties = [], members = [], constants = [], enums = [], signals = [] }) => {
    const values = enums.flatMap((one) => [one, ...one.values]);
    const typedSignals = signals.map(({ name }) => ({ name, type: 'Signal' }));
    return { inherits, members: new Map([...methods, ...properties, ...members, ...constants, ...values, ...typedSignals].map(memberOf)) };
  };
  const globals = { name: '@GlobalScope', methods: api.utility_functions, constants: api.global_constants, enums: api.global_enums };
  return new Map([globals, ...api.builtin_classes, ...api.classes].map((type) => [type.name, typeOf(type)]));
}

/** A Map from each name that some code declares to the types that it is declared with. */
function declarationsIn(code) {
  const found = new Map();
  const add = (name, type) => found.set(name, [...(found.get(name) ?? []), type]);
  for (const [, name, type] of code.matchAll(new RegExp(String.raw`\b(?:var|const|for) (\w+)(?:: (${TYPE}))?`, 'g'))) add(name, type);
  for (const [, name] of code.matchAll(/\b(?:class|class_name|enum) (\w+)/g)) add(name, name);
  for (const [, values] of code.matchAll(/\benum \w* ?{([^}]*)}/g)) values.match(/\w+/g).forEach((name) => add(name, 'int'));
  const heads = new RegExp(String.raw`\b(func|signal) ?(\w*)(?:\(((?:.|\n\t\t)*?)\)(?: -> (${TYPE}):|$))?`, 'gm');
  for (const [, word, name, parameters = '', result] of code.matchAll(heads)) {
    add(name, word === 'signal' ? 'Signal' : result);
    for (const [, parameter, type] of parameters.matchAll(new RegExp(String.raw`(\w+): (${TYPE})`, 'g'))) add(parameter, type);
  }
  return found;
}

class Checker {
  problems = [];
  /** Members that were looked up in their receiver's own class, and those that any class could supply. */
  counts = { exact: 0, loose: 0 };

  constructor(api, scripts) {
    const code = scripts.map((script) => script.code).join('\n');
    this.engine = engineTypesOf(api);
    this.declared = declarationsIn(code);
    this.bases = [...code.matchAll(/\bextends (\w+)/g)].map(([, name]) => name).concat('RefCounted');
  }

  isEngineType(type) {
    return this.engine.has(type?.replace(/\[.*/, ''));
  }

  /** The members of that name which these types have or inherit. */
  membersOf(types, name) {
    return types.flatMap((typeName) => {
      const type = this.engine.get(typeName?.replace(/\[.*/, ''));
      return type?.members.get(name) ?? (type?.inherits ? this.membersOf([type.inherits], name) : []);
    });
  }

  /** What `receiver.name` may be. The receiver's types are `undefined` where they are not known. */
  resolveMember(receivers, name) {
    if (name === 'new') return receivers.map((type) => ({ type }));
    if (name === 'free') return [{}]; // the description leaves it out
    if (receivers.every((type) => this.isEngineType(type) && type !== 'Dictionary')) {
      this.counts.exact++;
      return this.membersOf(receivers, name);
    }
    const isOwnClass = receivers.every((type) => this.declared.has(type?.split('.').at(-1)));
    if (this.declared.has(name)) return this.declared.get(name).map((type) => ({ type }));
    this.counts[isOwnClass ? 'exact' : 'loose']++;
    return this.membersOf(isOwnClass ? this.bases : [...this.engine.keys()], name);
  }

  /** What a bare name may be, in a function and a file with these declarations. */
  resolveName(name, scopes) {
    const own = scopes.find((scope) => scope.has(name))?.get(name);
    if (own) return own.map((type) => ({ type }));
    if (LANGUAGE.has(name)) return [{}];
    if (this.engine.has(name)) return [{ type: name }];
    const inherited = this.declared.get(name)?.map((type) => ({ type })) ?? [];
    return [...inherited, ...this.membersOf(['@GlobalScope', ...this.bases], name)];
  }

  /** Follows the type of each chain of members and calls, one token at a time. */
  check({ path, code }) {
    const inFile = declarationsIn(code);
    let line = 0;
    for (const part of code.split(/^(?=\t?(?:static )?func )/m)) {
      const scopes = [declarationsIn(part), inFile];
      const open = [];
      let [value, previous] = [null, ''];
      for (const { 0: token, index } of part.matchAll(TOKEN)) {
        const report = (text) => this.problems.push(`${path}:${line + part.slice(0, index).split('\n').length}: ${text}`);
        if (/^[a-z_]/i.test(token)) {
          const receivers = value?.map(({ type }) => type) ?? [undefined];
          value = previous === '.' ? this.resolveMember(receivers, token) : this.resolveName(token, scopes);
          if (value.length === 0) report(previous === '.' ? `${receivers[0] ?? 'no class'} has no ${token}` : `there is no ${token}`);
          if (value.length === 0 || (previous !== '.' && LANGUAGE.has(token))) value = null;
        } else if ('([{'.includes(token)) {
          open.push({ before: /\s/.test(part[index - 1]) ? null : value, name: previous, commas: 0 });
          value = null;
        } else if (')]}'.includes(token)) {
          const { before, name, commas } = open.pop();
          const count = previous === '(' ? 0 : commas + Number(previous !== ',');
          if (token === ')' && before?.every(({ mostArguments }) => count > mostArguments)) report(`${name} takes fewer than ${count} arguments`);
          value = token === ')' ? before : before?.map(({ type }) => ({ type: type?.match(/([\w.]+)\]$/)?.[1] }));
        } else if (token !== '.') {
          if (token === ',' && open.length > 0) open.at(-1).commas++;
          value = /^["']/.test(token) ? [{ type: 'String' }] : null;
        }
        previous = token;
      }
      line += part.split('\n').length - 1;
    }
  }
}

const [apiPath, folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node check-godot-api.mjs EXTENSION_API_JSON FOLDER');
  process.exit(2);
}
const withoutText = (code) => code.replace(TOKEN, (token) => (token[0] === '#' ? '' : /^r?["']/.test(token) ? '""' : token))
  .replace('extends "".', 'extends '); // an inner class of another script
const scripts = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.gd')).sort()
  .map((path) => ({ path, code: withoutText(readFileSync(join(folder, path), 'utf8')) }));
const api = JSON.parse(readFileSync(apiPath, 'utf8'));
const checker = new Checker(api, scripts);
scripts.forEach((script) => checker.check(script));
checker.problems.forEach((problem) => console.log(problem));
const { exact, loose } = checker.counts;
console.log(`${api.header.version_full_name}: ${checker.problems.length} problems in ${scripts.length} scripts. `
  + `${exact} members were looked up in their own class, and ${loose} in any class.`);
process.exit(checker.problems.length > 0 || scripts.length === 0 ? 1 : 0);
