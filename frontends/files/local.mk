# frontends/files
