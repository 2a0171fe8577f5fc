#pragma once

#include "widgets/common/Icons.h"

#include <QLineEdit>

namespace stygian {

inline QLineEdit* searchField(const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setClearButtonEnabled(true);
    field->addAction(lineIcon("search"), QLineEdit::LeadingPosition);
    return field;
}

} // namespace stygian
