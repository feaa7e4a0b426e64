#pragma once

#include "core/follow/runs.h"
#include "ui/follow/struck_key.h"

#include <QObject>
#include <QThread>

#include <atomic>
#include <mutex>

namespace colla::ui {

/// A MIDI port or a microphone.
struct LiveInput {
    bool isMidi = true;
    QString name;
    QByteArray id; ///< of a microphone

    /// The MIDI ports first. `trouble` says why there are none, if the reason is known.
    static QList<LiveInput> all(QString& trouble);

    QString title() const;
    /// What the settings know it by.
    QString key() const;

    /// The key of the one that was chosen last; empty if none was.
    static QString preferred(const QList<LiveInput>& inputs);
    static void prefer(const QString& key);
};

/// Follows a player on a thread of its own, and writes the take to disk as it comes.
class LiveSession : public QObject {
    Q_OBJECT

public:
    struct State {
        follow::Standing standing;
        Seconds now;
        float level = 0;             ///< of the input, 0 to 1
        std::vector<StruckKey> keys; ///< the latest of a MIDI input, oldest first
    };

    LiveSession(std::shared_ptr<const follow::FollowedScore> score, int first, LiveInput input,
                Path take);
    ~LiveSession() override;

    State state() const;
    /// Ends the take, and returns what was reported.
    follow::Run finish();
    /// After finish(): whether any note or any sound has come in.
    bool hasTake() const { return hasTake_; }

signals:
    /// The input has ended by itself.
    void failed(const QString& message);

private:
    void followMidi();
    void followSound();
    void noteKey(StruckKey key);
    void publish(const follow::Standing& standing, Seconds now, float level);

    std::shared_ptr<const follow::FollowedScore> score_;
    int first_;
    LiveInput input_;
    Path take_;
    follow::Run run_;
    bool hasTake_ = false;
    mutable std::mutex mutex_;
    State state_;
    std::atomic<bool> isStopped_ = false;
    std::unique_ptr<QThread> thread_;
};

} // namespace colla::ui
