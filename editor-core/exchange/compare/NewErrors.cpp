#include "editor-core/exchange/compare/NewErrors.h"

namespace stygian {

QString signatureOf(const Problem& problem) {
    const Cell cell = problem.cell.value_or(Cell{-1, -1});
    return QString("%1 level %2 tile %3,%4 slot %5")
        .arg(problem.rule)
        .arg(problem.level ? raw(*problem.level) : -1)
        .arg(cell.x)
        .arg(cell.y)
        .arg(problem.thing ? raw(*problem.thing) : -1);
}

QStringList errorSignatures(Project& project) {
    QStringList signatures;
    for (const Problem& problem : errorsBeyond(project, {})) {
        signatures += signatureOf(problem);
    }
    return signatures;
}

std::vector<Problem> errorsBeyond(Project& project, const QStringList& known) {
    std::vector<Problem> errors = project.problems();
    std::erase_if(errors, [&](const Problem& each) { return !each.isError() || known.contains(signatureOf(each)); });
    return errors;
}

} // namespace stygian
