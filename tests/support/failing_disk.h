#pragma once

#include <QString>

#include <sys/resource.h>

namespace episiam::test {

/// While it lives, writing fails past a file's first bytes, as it does when the disk fills.
class FullDisk {
public:
    explicit FullDisk(rlim_t bytes);
    ~FullDisk();
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;

private:
    rlimit before_{};
};

/// While it lives, nothing can be added to the folder. The superuser, who could, is another user meanwhile.
class ReadOnlyFolder {
public:
    explicit ReadOnlyFolder(QString path);
    ~ReadOnlyFolder();
    ReadOnlyFolder(const ReadOnlyFolder&) = delete;
    ReadOnlyFolder& operator=(const ReadOnlyFolder&) = delete;

    /// False in a container whose superuser can be no other.
    [[nodiscard]] bool holds() const { return holds_; }

private:
    QString path_;
    bool wasRoot_;
    bool holds_ = false;
};

} // namespace episiam::test
