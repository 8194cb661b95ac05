"""What checking, the proxies and editing share: fields, frames and the watcher."""
