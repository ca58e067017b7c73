"""Loads the plugin."""

import os
from typing import Any

from paraview import servermanager, simple

from ._errors import Error
from ._layout import PLUGIN
from ._messages import checked


def _is_loaded(plugins: Any) -> bool:
    return any(
        plugins.GetPluginName(i) == "Espalier" and plugins.GetPluginLoaded(i)
        for i in range(plugins.GetNumberOfPlugins())
    )


def _load(path: str, remote: bool) -> None:
    manager = servermanager.vtkSMProxyManager.GetProxyManager()
    # Otherwise ParaView goes through all its proxies again for each one that the plugin adds.
    manager.SetBlockProxyDefinitionUpdates(True)
    try:
        with checked():
            if remote:
                session = servermanager.ActiveConnection.Session
                loaded = manager.GetPluginManager().LoadRemotePlugin(path, session)
            else:
                loaded = manager.GetPluginManager().LoadLocalPlugin(path)
        reason = ""
    except Error as error:
        loaded, reason = False, f" {error}"
    finally:
        manager.SetBlockProxyDefinitionUpdates(False)
    manager.UpdateProxyDefinitions()
    if not loaded:
        side = "the server" if remote else "this process"
        remedy = " Give its place there to load(server_plugin=...)." if remote else ""
        raise Error(f"{side} cannot load the plugin {path}.{reason}{remedy}")


def load(
    *, server_plugin: str | os.PathLike[str] | None = None, ns: dict[str, Any] | None = None
) -> None:
    """Loads the plugin here and on the active server, wherever it is not loaded yet.

    Its readers and filters are then in `paraview.simple`, and also in `ns`, which may be
    `globals()`. `server_plugin` is the path of Espalier.so on the server, if that differs.
    """
    if not servermanager.ActiveConnection:
        simple.Connect()
    connection = servermanager.ActiveConnection
    plugins = servermanager.vtkSMProxyManager.GetProxyManager().GetPluginManager()
    if not _is_loaded(plugins.GetLocalInformation()):
        _load(str(PLUGIN), remote=False)
    if connection.IsRemote() and not _is_loaded(plugins.GetRemoteInformation(connection.Session)):
        _load(os.fspath(server_plugin or PLUGIN), remote=True)
    if not hasattr(simple, "MergeTrees"):
        simple.LoadPlugins()
    if ns is not None:
        simple.LoadPlugins(ns=ns)
