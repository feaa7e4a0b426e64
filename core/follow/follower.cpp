#include "core/follow/follower.h"

namespace colla::follow {

Follower::Follower(const FollowedScore& score, int first, Listener listener)
    : score_(&score), listener_(std::move(listener))
{
    standAt(first, {}, 1, 0);
    standing_.hasStarted = false;
}

void Follower::report(int sound, Seconds onset, Seconds detected) const
{
    for (const int note : score_->notesOf(sound))
        listener_({note, onset, detected});
}

void Follower::standAt(int chord, Seconds since, double ratio, float confidence)
{
    const Score& unfolded = score_->score();
    const Quarters position = score_->positionOf(chord);
    const Tempo& tempo =
        unfolded.tempos[lastUpTo(unfolded.tempos, position + kSamePosition, &Tempo::start)];
    const bool isLast = chord + 1 == count(score_->chords());
    standing_ = {true,
                 position,
                 isLast ? unfolded.end() : score_->positionOf(chord + 1),
                 since,
                 tempo.quarter * ratio,
                 confidence};
}

void Follower::standLost()
{
    standing_.isLost = true;
    standing_.confidence = 0;
}

} // namespace colla::follow
