#pragma once

#include "editor-core/exchange/delta/Places.h"
#include "editor-core/exchange/delta/ThingChanges.h"
#include "editor-core/exchange/json/FieldText.h"

namespace stygian {

enum class Viewpoint : std::uint8_t {
    /// "height 4 to 6"
    OldToNew,
    /// "height 4 here, 6 there"
    HereAndThere,
};

/// Puts differences into words. It must not outlive an edit to either project.
class Wording {
public:
    explicit Wording(Viewpoint viewpoint) : m_viewpoint(viewpoint) {}

    QString added() const;
    QString removed() const;
    QString ofValue(const FieldInfo& field, const FieldValue& old, const FieldValue& now);
    QString ofOpaqueValue() const;
    /// For a fault that only one of the two has.
    QString ofFault(const QString& fault, bool isInSecond) const;
    /// By the fields that the inspector shows, as far as those tell it all.
    QString ofThing(const ThingChange& change, Project& oldProject, Level& old, Project& newProject, Level& now);

private:
    QString fromTo(const QString& label, const QString& old, const QString& now) const;
    QString valueInWords(const FieldInfo& field, const FieldValue& value);
    QString ofText(const FieldInfo& field, const QString& old, const QString& now) const;
    QStringList ofShownFields(const ThingChange& change, Level& old, Level& now);

    Viewpoint m_viewpoint;
    ChoiceNames m_names;
};

} // namespace stygian
