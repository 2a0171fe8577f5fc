#pragma once

#include <QString>

#include <stdexcept>

namespace stygian {

/// A failure whose message is fit to show to the user.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// Bytes break their format. It gives the cause alone; `namingFile` adds the file.
class FormatError : public Error {
public:
    using Error::Error;
};

class FileError : public Error {
public:
    FileError(const QString& path, const QString& cause);
    const QString& cause() const { return m_cause; }

private:
    QString m_cause;
};

/// Runs a parser, and turns its FormatError into a FileError for `path`.
template <typename Parser>
auto namingFile(const QString& path, Parser&& parse) {
    try {
        return parse();
    } catch (const FormatError& error) {
        throw FileError(path, error.message());
    }
}

} // namespace stygian
