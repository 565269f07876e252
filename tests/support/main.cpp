#include "core/text/language.h"

#include <QApplication>
#include <QTemporaryDir>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    // Tests must not meet the user's settings or autosaves, nor each other's.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("EPISIAM_TEST_PLATFORM", "offscreen").toLocal8Bit());
    const QApplication application(argc, argv);
    episiam::setLanguage(episiam::Language::English);
    return RUN_ALL_TESTS();
}
