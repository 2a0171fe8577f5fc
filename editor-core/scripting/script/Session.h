#pragma once

#include "editor-core/scripting/json/FieldText.h"
#include "editor-core/scripting/script/Script.h"
#include "editor-core/scripting/script/ScriptObject.h"

#include <QJSEngine>
#include <QThread>

#include <atomic>
#include <mutex>

namespace stygian {

/// What a script's thread shares with its caller's.
class ScriptRun {
public:
    /// Whoever holds it may use the project and `output`. Neither side can starve the other.
    [[nodiscard]] std::unique_lock<std::recursive_mutex> takeTurn();
    /// These two need the turn.
    void cancel();
    void watch(QJSEngine* engine);

    std::vector<std::pair<QString, bool>> output;
    bool isCancelled = false;

private:
    std::recursive_mutex m_turn;
    std::atomic<bool> m_isCallerWaiting = false;
    const Qt::HANDLE m_caller = QThread::currentThreadId();
    QJSEngine* m_engine = nullptr;
};

/// One run of one script. The script sees each ScriptObject as a proxy, which lets no unknown property pass.
class Session : public QObject {
    Q_OBJECT

public:
    Session(Project& project, const ScriptSurroundings& surroundings, ScriptRun& run);
    ~Session() override;

    /// Throws LineError.
    QString evaluate(const Script& script);

    Project& project() const { return m_project; }
    QJSEngine& engine() { return m_engine; }
    void warn(const QStringList& lines);

    QJSValue expose(std::unique_ptr<ScriptObject> object);
    /// Null for any other value. Throws Refusal for one that is gone.
    ScriptObject* objectOf(const QJSValue& value) const;

    /// Made once for each name.
    QJSValue kept(const QString& name, const std::function<QJSValue()>& make);
    /// It throws when a script sets a part of it.
    QJSValue frozen(const QJSValue& value) const { return m_bridge.property("frozen").call({value}); }
    /// Empty where the choice has none.
    QString choiceId(const FieldInfo& field, int value);

    // The same tile or thing is always the same object, so that a script can compare them.
    QJSValue levelValue(Level& level);
    QJSValue tileValue(Level& level, Cell cell);
    QJSValue thingValue(Level& level, std::optional<ThingId> id);
    /// These things are about to go, though others may get their ids within the same edit.
    void doomThings(const Level& level, const std::function<bool(const Thing&)>& isDoomed);
    void doom(const ScriptObject& object);
    /// Its tiles and things go with it, for good.
    void doomLevel(const Level& level);

    // For the proxies.
    Q_INVOKABLE QJSValue get(int handle, const QString& name);
    Q_INVOKABLE void set(int handle, const QString& name, const QJSValue& value);
    Q_INVOKABLE QJSValue call(int handle, const QString& name, const QJSValue& arguments);
    Q_INVOKABLE QJSValue names(int handle, bool isForShow);
    Q_INVOKABLE QJSValue title(int handle);
    Q_INVOKABLE void print(const QString& line, bool isWarning);

private:
    struct Exposed {
        std::unique_ptr<ScriptObject> object;
        QJSValue proxy;
        bool isGone = false;
    };
    struct KnownThing {
        int handle;
        KindId kind;
    };
    struct KnownLevel {
        std::optional<int> handle;
        std::map<Cell, int> tiles;
        std::map<ThingId, KnownThing> things;
    };

    int add(std::unique_ptr<ScriptObject> object);
    ScriptObject& living(int handle) const;
    /// Turns an Error into an exception of the script.
    QJSValue guarded(const std::function<QJSValue()>& act);
    /// All or nothing, since the script may catch the exception and go on.
    QJSValue edit(ScriptObject& subject, const std::function<QJSValue()>& act);
    void forgetGoneThings(const ScriptObject& subject);
    QJSValue selectionValue();

    Project& m_project;
    const ScriptSurroundings& m_surroundings;
    ScriptRun& m_run;
    QJSEngine m_engine;
    /// What bridge.js returns.
    QJSValue m_bridge;
    std::vector<Exposed> m_objects;
    std::map<LevelId, KnownLevel> m_levels;
    std::vector<int> m_doomed;
    std::map<QString, QJSValue> m_kept;
    /// Labels may change while a script runs, but ids do not.
    ChoiceNames m_choices;
};

} // namespace stygian
