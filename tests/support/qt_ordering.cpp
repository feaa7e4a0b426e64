// Only for TSan. It cannot see into Qt, so it does not know that a queued call happens after its
// posting, nor that waiting for a thread ends after its work. This tells it so, by standing between
// Colla and those functions.

#ifdef __SANITIZE_THREAD__

#include <QCoreApplication>
#include <QEvent>
#include <QThread>
#include <dlfcn.h>
#include <sanitizer/tsan_interface.h>

namespace {

char posted = 0;
char ended = 0;

bool takeOver(void** arguments)
{
    if (static_cast<QEvent*>(arguments[1])->type() == QEvent::MetaCall)
        __tsan_acquire(&posted);
    return false;
}

[[maybe_unused]] const bool isListening =
    QInternal::registerCallback(QInternal::EventNotifyCallback, takeOver);

} // namespace

bool QMetaObject::invokeMethodImpl(QObject* object, QtPrivate::QSlotObjectBase* slot,
                                   Qt::ConnectionType type, void* result)
{
    static const auto own = reinterpret_cast<decltype(&invokeMethodImpl)>(
        dlsym(RTLD_NEXT, "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBase"
                         "EN2Qt14ConnectionTypeEPv"));
    __tsan_release(&posted);
    return own(object, slot, type, result);
}

QThread* QThread::createThreadImpl(std::future<void>&& work)
{
    static const auto own = reinterpret_cast<decltype(&createThreadImpl)>(
        dlsym(RTLD_NEXT, "_ZN7QThread16createThreadImplEOSt6futureIvE"));
    return own(std::async(std::launch::deferred, [work = std::move(work)]() mutable {
        work.get();
        __tsan_release(&ended);
    }));
}

bool QThread::wait(QDeadlineTimer deadline)
{
    static const auto own = reinterpret_cast<bool (*)(QThread*, QDeadlineTimer)>(
        dlsym(RTLD_NEXT, "_ZN7QThread4waitE14QDeadlineTimer"));
    const bool hasEnded = own(this, deadline);
    __tsan_acquire(&ended);
    return hasEnded;
}

#endif
