#include "widgets/features/inspector/RelationLinks.h"

namespace stygian {

RelationLinks::RelationLinks(Editor& editor) {
    setObjectName("relations");
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(this, &QLabel::linkActivated, this, [this, &editor](const QString& link) {
        const Relation relation = m_relations.at(link.toUInt());
        editor.goTo(relation.level, relation.target);
    });
}

void RelationLinks::show(std::vector<Relation> relations) {
    m_relations = std::move(relations);
    QStringList headings;
    QMap<QString, QStringList> links;
    for (std::size_t i = 0; i < m_relations.size(); ++i) {
        const Relation& relation = m_relations[i];
        headings += links.contains(relation.heading) ? QStringList() : QStringList{relation.heading};
        links[relation.heading] += QString("<a href='%1' style='text-decoration: none'>%2</a>")
                                       .arg(QString::number(i), relation.text.toHtmlEscaped());
    }
    QString html;
    for (const QString& heading : std::as_const(headings)) {
        html +=
            "<p style='margin: 3px 0'>" + tr("%1: %2").arg(heading.toHtmlEscaped(), links[heading].join(", ")) + "</p>";
    }
    setText(html);
    setVisible(!html.isEmpty());
}

} // namespace stygian
