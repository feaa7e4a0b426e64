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

    /// Whether an earlier holder ended without releasing it.
    bool wasAbandoned() const { return wasAbandoned_; }

private:
    Path path_;
    int descriptor_ = -1;
    bool isHeldByOther_ = false;
    bool wasAbandoned_ = false;
};

/// Keeps others who take it on the same folder waiting, where the file system can.
class FolderLock {
public:
    explicit FolderLock(const Path& folder);
    ~FolderLock();
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

private:
    int descriptor_;
};

} // namespace colla
