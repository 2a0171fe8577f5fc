#pragma once

#include "editor-core/document/Field.h"

#include <QJSValue>

#include <map>

namespace stygian {

class Call;
class Level;
class ScriptObject;
class Session;

/// A read-only property or a function of one class of objects.
struct Member {
    std::function<QJSValue(ScriptObject&, const Call&)> run;
    /// Nothing for a property.
    std::optional<int> mostArguments;
    /// Of a level: it adds one thing and edits no other.
    bool onlyAdds = false;
};

using Members = std::map<QString, Member>;

/// A field of one particular tile, thing or row.
struct BoundField {
    const FieldInfo* info;
    std::function<FieldValue()> get;
    std::function<void(const FieldValue&)> assign;
};

template <typename Subject>
std::vector<BoundField> bindFields(const std::vector<Field<Subject>>& fields, Subject subject, const QString& onlyId) {
    std::vector<BoundField> bound;
    for (const Field<Subject>& field : fields) {
        if (onlyId.isNull() || field.id == onlyId) {
            bound.push_back({&field, [&field, subject] { return field.get(subject); },
                             [&field, subject](const FieldValue& value) { field.assign(subject, value); }});
        }
    }
    return bound;
}

/// What a script holds. It has the members of its class, and the fields of what it stands for.
class ScriptObject {
public:
    explicit ScriptObject(Session& session) : m_session(session) {}
    virtual ~ScriptObject() = default;
    Q_DISABLE_COPY_MOVE(ScriptObject)

    Session& session() const { return m_session; }

    /// Such as "tile 3,4".
    virtual QString title() const = 0;
    virtual const Members& members() const = 0;
    /// All of them, or the one with this id if it is not null.
    virtual std::vector<BoundField> fields(const QString& /*onlyId*/) { return {}; }
    /// The level that its fields' things belong to.
    virtual Level* level() const { return nullptr; }
    /// Throws Refusal once what it stands for is gone.
    virtual void requireAlive() const {}
    /// Whether editing it can remove things.
    virtual bool canRemoveThings() const { return true; }

private:
    Session& m_session;
};

template <typename Self, typename Getter>
Member property(Getter get) {
    return {[get](ScriptObject& self, const Call&) { return QJSValue(get(static_cast<Self&>(self))); }, {}};
}

/// `body` may return nothing.
template <typename Self, typename Body>
Member method(int mostArguments, Body body) {
    const auto run = [body](ScriptObject& self, const Call& arguments) {
        if constexpr (std::is_void_v<std::invoke_result_t<Body, Self&, const Call&>>) {
            body(static_cast<Self&>(self), arguments);
            return QJSValue();
        } else {
            return QJSValue(body(static_cast<Self&>(self), arguments));
        }
    };
    return {run, mostArguments};
}

inline Member onlyAdding(Member member) {
    member.onlyAdds = true;
    return member;
}

} // namespace stygian
