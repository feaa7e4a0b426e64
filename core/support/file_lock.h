#pragma once

#include "core/support/files.h"

namespace colla {

/// A file whose lock shows that its holder is alive: the system releases it however the process
/// ends. The file is made if it is missing, and removed on release.
class FileLock {
public:
    /// Does not wait.
    explicit FileLock(Path path);
    ~FileLock();
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;

    const Path& path() const { return path_; }

    /// False also where no lock can be made, so that a full or read-only disk stops no work.
    bool isHeldByOther() const { return isHeldByOther_; }

private:
    Path path_;
    int descriptor_ = -1;
    bool isHeldByOther_ = false;
};

} // namespace colla
