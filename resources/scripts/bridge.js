// Makes the editor's objects look like a script's own. No script can reach the Session itself.
(function (session, global) {
    "use strict";
    // The engine makes a new function object each time that it finds a method of the Session.
    const host = {};
    for (const name of ["call", "get", "set", "names", "title", "print"]) {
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

    return { wrap, method, frozen, show, handleOf: value => value[handleKey] };
})
