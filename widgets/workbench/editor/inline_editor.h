#pragma once

#include "core/base/message.h"

#include <QFrame>

#include <functional>
#include <optional>
#include <vector>

class QLabel;
class QLineEdit;
class QListWidget;

namespace episiam {

/// A line of text edited on the spot, over the diagram. Below it are forms to choose from with the
/// arrow keys and, while a name is typed, completions for Tab. Enter accepts and Escape gives up.
class InlineEditor : public QFrame {
    Q_OBJECT

public:
    struct Form {
        QString text;
        QString meaning;
    };

    struct Request {
        QString prompt;
        QString text;
        std::vector<Form> forms;
        QStringList names;
        /// An error keeps the editor open, and shows under the text.
        std::function<std::optional<Message>(const std::string&)> accept;
    };

    explicit InlineEditor(QWidget* parent);

    void open(Request request, QPoint centre);
    /// Returns false if the text was refused.
    bool accept();
    void dismiss();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void offer(const std::vector<Form>& forms);
    void offerCompletions();
    void take(int row);
    void fit();
    [[nodiscard]] QString wordBeingTyped() const;

    Request request_;
    QLabel* prompt_;
    QLineEdit* line_;
    QListWidget* list_;
    QLabel* fault_;
    QPoint centre_;
    bool completing_ = false;
};

} // namespace episiam
