#pragma once

#include <QMap>
#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

namespace stygian::cli {

enum class ExitStatus : std::uint8_t { Fine = 0, Findings = 1, Failure = 2 };

struct Parameter {
    /// "--to" for an option, "PATH" for a positional argument.
    QString name;
    /// What an option's value is called in the help. An option without one is a flag.
    QString valueName;
    QString help;
    bool isRequired = false;
    /// Of a positional argument: it takes all that remain.
    bool repeats = false;
};

/// What was given, by parameter name.
struct Arguments {
    QMap<QString, QStringList> values;

    bool has(const QString& name) const { return values.contains(name); }
    QString text(const QString& name) const { return values.value(name).value(0); }
    /// Throws Error for anything but a whole number.
    std::optional<int> number(const QString& name) const;
};

struct Command {
    /// One word, or two for a command within a group.
    QString name;
    QString help;
    std::vector<Parameter> parameters;
    std::function<ExitStatus(const Arguments&)> run;
};

/// Parses the command line and runs the command that it names. CLI11 is slow to compile, so it stays behind this.
ExitStatus runCommandLine(const QStringList& words, const std::vector<Command>& commands);

} // namespace stygian::cli
