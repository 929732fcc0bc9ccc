# frontends/files/sheet
