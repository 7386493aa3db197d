// A Qt Quick scene. Each quadrant takes another path of its scene graph: a layer, a stencil clip, a shader of its own, and text.
#include <QGuiApplication>
#include <QQmlComponent>
#include <QQmlEngine>
#include <QQuickItem>
#include <QQuickWindow>

#include "quadrants.h"

static const char scene[] = R"(
    import QtQuick 2.15

    Grid {
        columns: 2
        Item {
            width: 64; height: 64
            layer.enabled: true
            Rectangle { anchors.fill: parent; color: "blue" }
        }
        Item {
            width: 64; height: 64
            clip: true
            Item {
                anchors.centerIn: parent
                width: 100; height: 100; rotation: 45
                clip: true
                Rectangle { x: -50; y: -50; width: 200; height: 200; radius: 20; color: "yellow" }
            }
        }
        ShaderEffect {
            width: 64; height: 64
            property color tint: "blue"
            fragmentShader: "uniform vec4 tint; uniform float qt_Opacity; void main() { gl_FragColor = tint.bgra * qt_Opacity; }"
        }
        Rectangle {
            width: 64; height: 64; color: "white"
            clip: true
            Text { anchors.centerIn: parent; text: "\u2588"; font.pixelSize: 400; color: "lime" }
        }
    }
)";

int main(int argc, char **argv)
{
    QGuiApplication application(argc, argv);
    QQmlEngine engine;
    QQmlComponent component(&engine);
    component.setData(scene, QUrl());
    QQuickWindow window;
    auto *root = qobject_cast<QQuickItem *>(component.create());
    require(root != nullptr, qPrintable(component.errorString()));
    root->setParent(&window);
    root->setParentItem(window.contentItem());

    // On the thread that draws, where the context is current.
    QObject::connect(&window, &QQuickWindow::frameSwapped, &window, [&] {
        check_screen();
        QMetaObject::invokeMethod(&application, "quit", Qt::QueuedConnection);
    }, Qt::DirectConnection);
    window.resize(SIZE, SIZE);
    window.show();
    return QGuiApplication::exec();
}
