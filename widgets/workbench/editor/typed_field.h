#pragma once

#include "core/base/message.h"

#include <QLineEdit>

#include <functional>
#include <optional>

namespace episiam {

/// A line of text that is entered with Enter, or by leaving it. What is refused stays in the box, marked,
/// until it is mended or Escape gives it up.
class TypedField : public QLineEdit {
    Q_OBJECT

public:
    /// Takes what was typed, or says why not.
    using Accept = std::function<std::optional<Message>(const std::string&)>;

    explicit TypedField(Accept accept);

    /// Shows what the document holds. What the user has typed stays, as long as that is what it was.
    void follow(const std::string& stored);
    /// Gives up what was typed.
    void revert();

    [[nodiscard]] std::string typed() const { return text().trimmed().toStdString(); }
    [[nodiscard]] const std::optional<Message>& fault() const { return fault_; }
    void setFault(std::optional<Message> fault);

signals:
    void faultChanged();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void commit();

    Accept accept_;
    QString stored_;
    std::optional<Message> fault_;
};

} // namespace episiam
