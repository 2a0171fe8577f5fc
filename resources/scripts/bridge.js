// Makes the editor's objects look like a script's own. No script can reach the Session itself.
(function (session, global) {
    "use strict";
    // The engine makes a new function object each time that it finds a method of the Session.
    const host = {};
    for (const name of ["call", "get", "set", "names", "title", "print", "requireMemory"]) {
        host[name] = session[name].bind(session);
    }
    // Not a WeakMap, which the engine searches from end to end.
    const handleKey = Symbol("handle");

    const method = (handle, name) => (...values) => host.call(handle, name, values);
    const has = (handle, name) => typeof name === "string" && host.names(handle, false).indexOf(name) >= 0;
    const refuse = () => {
        throw new TypeError("The editor's objects keep the properties that they have.");
    };

    function plainCopy(handle) {
        const copy = {};
        for (const name of host.names(handle, true)) {
            copy[name] = host.get(handle, name);
        }
        return copy;
    }

    const traps = {
        get({ handle }, name) {
            if (name === handleKey) {
                return handle;
            }
            if (name === Symbol.toPrimitive || name === "toString") {
                return () => host.title(handle);
            }
            if (name === "toJSON") {
                return () => plainCopy(handle);
            }
            return typeof name === "symbol" ? undefined : host.get(handle, name);
        },
        set({ handle }, name, value) {
            host.set(handle, String(name), value);
            return true;
        },
        has: ({ handle }, name) => has(handle, name),
        ownKeys: ({ handle }) => host.names(handle, true),
        getOwnPropertyDescriptor: ({ handle }, name) =>
            has(handle, name) ? { value: host.get(handle, name), enumerable: true, configurable: true } : undefined,
        defineProperty: refuse,
        deleteProperty: refuse,
    };

    const wrap = handle => new Proxy({ handle }, traps);

    /** A value that is a copy, where setting a part of it would otherwise do nothing. */
    const frozen = value =>
        new Proxy(value, {
            set() {
                throw new TypeError("This is a copy. Set the whole property that it came from.");
            },
        });

    function show(value, outer = []) {
        if (typeof value === "string") {
            return outer.length > 0 ? JSON.stringify(value) : value;
        }
        if (value === null || typeof value !== "object" || value instanceof Error) {
            return String(value);
        }
        if (value[handleKey] !== undefined) {
            return host.title(value[handleKey]);
        }
        if (outer.indexOf(value) >= 0) {
            return "…";
        }
        const inner = each => show(each, outer.concat([value]));
        return Array.isArray(value) || value instanceof Set || value instanceof Map
            ? "[" + Array.from(value).map(inner).join(", ") + "]"
            : "{ " + Object.keys(value).map(key => key + ": " + inner(value[key])).join(", ") + " }";
    }

    const printer = isWarning => (...values) => host.print(values.map(each => show(each)).join(" "), isWarning);
    global.console = { log: printer(false), info: printer(false), warn: printer(true), error: printer(true) };
    // What a promise puts off would run after the script has ended, which is never.
    global.Promise = undefined;

    // The engine cannot be stopped within one of its own functions, so those that build a value of any size ask first.
    function askFirst(owner, name, bytesFor) {
        const smallBytes = 1 << 20;
        const original = owner[name];
        Object.defineProperty(owner, name, {
            value(...values) {
                const bytes = bytesFor(this, values[0]);
                if (bytes > smallBytes) {
                    host.requireMemory(bytes);
                }
                return original.apply(this, values);
            },
        });
    }
    const lengthOf = value => (value === null || value === undefined ? 0 : value.length);
    askFirst(Array.prototype, "fill", list => 8 * lengthOf(list));
    askFirst(Array.prototype, "join", (list, separator = ",") => 2 * lengthOf(list) * lengthOf(separator));
    askFirst(Array, "from", (_, source) => 8 * lengthOf(source));
    askFirst(String.prototype, "repeat", (text, count) => 2 * lengthOf(text) * count);
    askFirst(String.prototype, "padStart", (_, length) => 2 * length);
    askFirst(String.prototype, "padEnd", (_, length) => 2 * length);

    return { wrap, method, frozen, show, handleOf: value => value[handleKey] };
})
