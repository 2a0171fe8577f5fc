#pragma once

#include "editor-core/exchange/json/FieldText.h"
#include "editor-core/scripting/Script.h"
#include "editor-core/scripting/ScriptObject.h"

#include <QJSEngine>
#include <QThread>

#include <atomic>
#include <mutex>
#include <unordered_map>

namespace stygian {

struct GameScripting;
/// What a script's thread shares with its caller's.
class ScriptRun {
public:
    /// Whoever holds it may use the project and `output`. Neither side can starve the other.
    [[nodiscard]] std::unique_lock<std::recursive_mutex> takeTurn();
    /// These need the turn.
    void cancel();
    void stopForMemory();
    void watch(QJSEngine* engine);

    std::vector<std::pair<QString, bool>> output;
    bool isCancelled = false;
    /// In bytes.
    qint64 memoryLimit = 0;
    std::atomic<bool> isOutOfMemory = false;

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
    /// Null for a game that adds nothing.
    const GameScripting* gameScripting() const { return m_gameScripting; }
    /// These things are about to go, though others may get their ids within the same edit.
    void invalidateThings(const Level& level, const std::function<bool(const Thing&)>& isRemoved);
    void invalidate(const ScriptObject& object);
    /// Its tiles and things go with it, for good.
    void invalidateLevel(const Level& level);

    // For the proxies.
    Q_INVOKABLE QJSValue get(int handle, const QString& name);
    Q_INVOKABLE void set(int handle, const QString& name, const QJSValue& value);
    Q_INVOKABLE QJSValue call(int handle, const QString& name, const QJSValue& arguments);
    Q_INVOKABLE QJSValue names(int handle, bool isForShow);
    Q_INVOKABLE QJSValue title(int handle);
    Q_INVOKABLE void print(const QString& line, bool isWarning);
    /// Stops the script if that many bytes are more than it may have.
    Q_INVOKABLE void requireMemory(double bytes);

private:
    /// Which things an edit can remove or replace.
    enum class Reach : std::uint8_t { Subject, Any };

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
    QJSValue edit(ScriptObject& subject, Reach reach, const std::function<QJSValue()>& act);
    /// `member` is null for the setting of a field.
    static Reach reachOf(const ScriptObject& subject, const Member* member);
    void forgetGoneThings(const ScriptObject& subject, Reach reach);
    /// Brings what is known of a thing up to date.
    bool isGone(const Level& level, ThingId id, KnownThing& known, const ScriptObject& subject);
    QJSValue selectionValue();

    Project& m_project;
    const GameScripting* m_gameScripting;
    const ScriptSurroundings& m_surroundings;
    ScriptRun& m_run;
    QJSEngine m_engine;
    /// What bridge.js returns.
    QJSValue m_bridge;
    std::vector<Exposed> m_objects;
    std::unordered_map<const ScriptObject*, int> m_handles;
    std::map<LevelId, KnownLevel> m_levels;
    std::vector<int> m_invalidated;
    std::map<QString, QJSValue> m_kept;
    /// Labels may change while a script runs, but ids do not.
    ChoiceNames m_choices;
};

} // namespace stygian
