#include "core/support/file_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace colla {

FileLock::FileLock(Path path) : path_(std::move(path))
{
    std::error_code ignored;
    std::filesystem::create_directories(path_.parent_path(), ignored);
    const bool wasThere = std::filesystem::exists(path_, ignored);
    while ((descriptor_ = ::open(path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600)) >= 0) {
        const bool isLocked = ::flock(descriptor_, LOCK_EX | LOCK_NB) == 0;
        isHeldByOther_ = !isLocked && errno == EWOULDBLOCK;
        wasAbandoned_ = wasThere && isLocked;
        // The last holder may have removed the file between the two calls.
        if (struct stat status = {};
            isLocked && (::fstat(descriptor_, &status) != 0 || status.st_nlink > 0))
            return;
        ::close(std::exchange(descriptor_, -1));
        if (!isLocked)
            return;
    }
}

FileLock::~FileLock()
{
    if (descriptor_ < 0)
        return;
    ::unlink(path_.c_str());
    ::close(descriptor_);
}

FolderLock::FolderLock(const Path& folder)
    : descriptor_(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC))
{
    while (descriptor_ >= 0 && ::flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
    }
}

FolderLock::~FolderLock()
{
    if (descriptor_ >= 0)
        ::close(descriptor_);
}

} // namespace colla
