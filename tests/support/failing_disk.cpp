#include "tests/support/failing_disk.h"

#include <QFile>
#include <gtest/gtest.h>

#include <csignal>
#include <unistd.h>

namespace episiam::test {

FullDisk::FullDisk(rlim_t bytes) {
    std::signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit small{bytes, before_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &small);
}

FullDisk::~FullDisk() { setrlimit(RLIMIT_FSIZE, &before_); }

ReadOnlyFolder::ReadOnlyFolder(QString path) : path_(std::move(path)), wasRoot_(geteuid() == 0) {
    constexpr uid_t nobody = 65534;
    QFile::setPermissions(path_, QFile::Permissions::fromInt(0x5555));
    holds_ = !wasRoot_ || seteuid(nobody) == 0;
}

ReadOnlyFolder::~ReadOnlyFolder() {
    EXPECT_TRUE(!wasRoot_ || seteuid(0) == 0);
    QFile::setPermissions(path_, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

} // namespace episiam::test
